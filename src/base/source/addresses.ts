// Addresses as authors write them, in links, style sheets and options.

/** Whether the address has no scheme and does not start at a host's root. */
export function isRelative(address: string): boolean {
  return !/^[a-z][a-z\d+.-]*:|^\//i.test(address);
}

/** The address as it can stand in a page, if it leads to the web or to a mailbox. */
export function externalHref(url: string): string | undefined {
  const address = /^www\./i.test(url) ? `https://${url}` : url;
  return /^(https?|ftps?):\/\/[^\s/]|^mailto:/i.test(address) ? address.replaceAll(' ', '%20') : undefined;
}

export function percentDecoded(address: string): string {
  try {
    return decodeURIComponent(address);
  } catch {
    // A percent sign that starts no escape stands for itself.
    return address;
  }
}

/** The file that an address names, and the query and fragment after it. */
export function splitAddress(address: string): { path: string; suffix: string } {
  const end = address.search(/[?#]|$/);
  return { path: percentDecoded(address.slice(0, end)).normalize(), suffix: address.slice(end) };
}

/** The file that a host serves for an address. */
export function fileAt(address: string): string {
  return address === '' || address.endsWith('/') ? `${address}index.html` : address;
}
