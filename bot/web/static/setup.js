// What the server tells the page about itself: its limits, and the page's words in each language.

export const setup = await (await fetch(new URL("setup.json", import.meta.url))).json();

const known = (language) => Object.hasOwn(setup.phrases, language);

/** A phrase in the given language, or else in the page's. */
export function phrase(key, { language, ...values } = {}) {
  const text = setup.phrases[known(language) ? language : document.documentElement.lang][key] ?? "";
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

export function preferredLanguage() {
  const wishes = [recall("localStorage", "language"), ...navigator.languages.map((tag) => tag.split("-")[0])];
  return wishes.find(known) ?? document.documentElement.lang;
}

// A browser that blocks site data throws on any use of storage. The page then works without a memory.
export function recall(storage, name) {
  try {
    return window[storage].getItem(`causerie.${name}`);
  } catch {
    return null;
  }
}

export function remember(storage, name, value) {
  try {
    window[storage].setItem(`causerie.${name}`, value);
  } catch {
    // See above.
  }
}
