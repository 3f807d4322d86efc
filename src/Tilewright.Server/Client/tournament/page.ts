// A tournament's two pages: the one that its players and director use, and the one for a projector.

import type { TournamentView } from "../shared/api-types.js";
import { byId, dataOf } from "../shared/dom.js";
import { openHall } from "./hall.js";
import { openScreen } from "./screen.js";
import { Session } from "./session.js";

const root = byId("tournament", HTMLElement);
const session = new Session(dataOf(root, "view") as TournamentView);
if (root.dataset["screen"] === undefined) openHall(session);
else openScreen(session);
session.start();
