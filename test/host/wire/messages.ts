/** How lists cross the desktop bridge. */
export interface SafeArray {
  toArray(): unknown[];
}

export function safeArray(...items: unknown[]): SafeArray {
  return { toArray: () => items };
}

/** An event or a custom function call, on its way to Office.js. */
export interface Message {
  category: number;
  type: number;
  target: string;
  body: object;
}

export function packMessages(messages: Message[]): SafeArray {
  return safeArray(
    ...messages.map(({ category, type, target, body }) =>
      safeArray(category, type, target, JSON.stringify(body), "", false),
    ),
  );
}

export function byteLength(text: string): number {
  const wide = text.replace(/[\0-\x7f]+/g, "");
  let bytes = text.length;
  for (let place = 0; place < wide.length; place++) {
    const code = wide.charCodeAt(place);
    bytes += code < 0x800 || (code >= 0xd800 && code < 0xe000) ? 1 : 2;
  }
  return bytes;
}
