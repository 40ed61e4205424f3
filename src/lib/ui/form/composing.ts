/** Whether an input method has the key. Safari reports its closing Enter after the composition. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === 229;
