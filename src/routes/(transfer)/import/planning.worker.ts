// WebKit runs a worker's own file a second time when a part that loads on demand imports from it.
// So this file holds nothing that another could need, and no state.
onmessage = async ({ data: [name, given] }) => {
  const planning = await import('./planning').catch(reportError);
  if (planning) postMessage(await planning.reply(name, given));
};
