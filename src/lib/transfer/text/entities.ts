const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'"
};

/** Text that was escaped for HTML or XML, as it was before. */
export const unescaped = (markup: string): string =>
  markup.replace(
    /&(?:#x([\da-f]{2,4})|(amp|lt|gt|quot|apos));/gi,
    (all, code?: string, name = '') =>
      code ? String.fromCharCode(parseInt(code, 16)) : (ENTITIES[name] ?? all)
  );
