import { recall, remember } from "./storage.js";

/** What a player can switch off. Each starts on. */
export type Switch = "sound" | "vibration" | "zoom";

export function isOn(name: Switch): boolean {
  return recall(`settings.v1.${name}`) !== false;
}

export function setSwitch(name: Switch, on: boolean): void {
  remember(`settings.v1.${name}`, on);
}

/** The theme is a cookie, so that the server draws each page in it from the first frame. */
export function setTheme(theme: string): void {
  document.documentElement.dataset["theme"] = theme;
  document.cookie = `tilewright_theme=${theme}; Path=/; Max-Age=${400 * 86_400}; SameSite=Lax`;
}
