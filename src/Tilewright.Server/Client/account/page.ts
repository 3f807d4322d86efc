// The way in for a guest, and the settings for someone who is signed in.

import { setUpEntrance } from "./entrance.js";
import { setUpOwnAccount } from "./own-account.js";

if (document.querySelector("#entrance")) setUpEntrance();
else setUpOwnAccount();
