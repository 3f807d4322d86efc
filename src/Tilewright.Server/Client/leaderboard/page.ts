import { showLeaderboard } from "./table.js";

showLeaderboard();
