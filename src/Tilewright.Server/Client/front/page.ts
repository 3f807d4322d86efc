// The front page: the player's games, and the ways to start one.

import { showMyGames } from "./my-games.js";
import { setUpStartForm } from "./start-form.js";

setUpStartForm();
showMyGames();
