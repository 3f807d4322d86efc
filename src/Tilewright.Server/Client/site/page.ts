// What every page has: the settings, and the service worker that opens the app when it is offline.

import { closeOnBackdrop } from "../shared/dialog.js";
import { byId, setText, showIf } from "../shared/dom.js";
import { canPush, isPushOn, renewPush, startPush, stopPush } from "../shared/push.js";
import { isOn, setSwitch, setTheme, type Switch } from "../shared/settings.js";
import { cue } from "../shared/sound.js";

/** Long enough for the page's own files, and the next page's, to have had the line to themselves. */
const installDelayMs = 3000;
const settings = byId("settings", HTMLDialogElement);

function openSettings(): void {
  for (const field of settings.querySelectorAll("input")) {
    if (field.name === "theme") field.checked = field.value === document.documentElement.dataset["theme"];
    else field.checked = field.name === "push" ? isPushOn() : isOn(field.name as Switch);
  }
  showIf("push-switch", canPush());
  setText("push-trouble", "");
  settings.showModal();
}

async function switchPush(field: HTMLInputElement): Promise<void> {
  const trouble = field.checked ? await startPush() : await stopPush();
  setText("push-trouble", trouble ?? "");
  field.checked = isPushOn();
}

async function installWorker(): Promise<void> {
  await navigator.serviceWorker.register("/service-worker.js");
  await renewPush();
}

for (const opener of document.querySelectorAll("[data-opens-settings]")) opener.addEventListener("click", openSettings);
closeOnBackdrop(settings);
settings.addEventListener("change", ({ target: field }) => {
  if (!(field instanceof HTMLInputElement)) return;
  if (field.name === "theme") return setTheme(field.value);
  if (field.name === "push") return void switchPush(field);
  setSwitch(field.name as Switch, field.checked);
  if (field.checked && field.name !== "zoom") cue("played");
});

// Browsers offer service workers only over HTTPS and on localhost. Everything else works without one.
if ("serviceWorker" in navigator) {
  setTimeout(() => void installWorker().catch(() => undefined), installDelayMs);
}
