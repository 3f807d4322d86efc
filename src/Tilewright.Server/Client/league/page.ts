// The name league's pages come whole from the server. Each part here wakes only on the page that has it.

import { showHistory } from "./history.js";
import { openMyName } from "./my-name.js";
import { openOffice } from "./office.js";
import { followProgress } from "./progress.js";
import { openSearch } from "./search.js";

const parts = {
  fetched: followProgress,
  search: openSearch,
  history: showHistory,
  "my-name": openMyName,
  office: openOffice,
};
for (const [id, open] of Object.entries(parts)) if (document.getElementById(id)) void open();

for (const form of document.querySelectorAll<HTMLFormElement>("form[data-applies-itself]")) {
  form.addEventListener("change", () => {
    // The address has what was typed since the page came, and the form has the new choice.
    const query = new URLSearchParams(location.search);
    for (const { name, value } of form.querySelectorAll("select")) {
      if (value === "") query.delete(name);
      else query.set(name, value);
    }
    location.search = query.toString();
  });
}
