// The records that a player has brought, among their games.

import type { UploadView } from "../shared/api-types.js";
import { call, orThrow } from "../shared/api.js";
import { byId, showIf } from "../shared/dom.js";
import { boldName, entryOf } from "../shared/entries.js";
import { dateOf } from "../shared/text.js";

export async function showUploads(): Promise<void> {
  const uploads = orThrow(await call<UploadView[]>("GET", "/me/uploads"));
  const lines = uploads.map(({ id, title, file, uploaded_at: at }) =>
    entryOf({ href: `/reviews/${id}`, title: [boldName(title)], detail: `${dateOf(at)} · ${file}` }),
  );
  byId("uploads", HTMLElement).replaceChildren(...lines);
  showIf("uploaded", lines.length > 0);
}
