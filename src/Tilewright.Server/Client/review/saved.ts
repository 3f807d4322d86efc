// The page that `review --html` writes, which holds its whole review.

import { byId } from "../shared/dom.js";
import type { Game, Review, Summary } from "./model.js";
import { Viewer } from "./viewer.js";

const saved = JSON.parse(byId("saved", HTMLScriptElement).text) as { game: Game; reviews: Review[]; summary: Summary };
const viewer = new Viewer(byId("review", HTMLElement), saved.game);
for (const review of saved.reviews) viewer.add(review);
viewer.finish(saved.summary);
document.addEventListener("keydown", (event) => viewer.press(event));
