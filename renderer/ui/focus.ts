/** A menu or dialog reports its closing a moment late, by when the user may be typing somewhere else. */
export function giveFocusBack(closing: Event, opener: Element | null): void {
  closing.preventDefault();
  if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
}
