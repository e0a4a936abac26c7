// What the site's scripts share in the browser.

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  children: (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const loading = new Map<string, Promise<unknown>>();

/** Loads a script once, or again if that failed. Unlike `fetch`, this works on a file:// page. */
export function loadScript(src: string): Promise<unknown> {
  const start = (): Promise<unknown> =>
    new Promise((onload, reject) => {
      const onerror = (): void => {
        loading.delete(src);
        reject(new Error(`${src} could not be loaded. Try again.`));
      };
      document.head.append(element("script", { src, onload, onerror }));
    });
  if (!loading.has(src)) loading.set(src, start());
  return loading.get(src)!;
}
