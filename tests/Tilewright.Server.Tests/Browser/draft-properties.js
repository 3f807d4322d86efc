// Random gestures on a draft, while the server deals at any moment. DraftTests runs this in the browser.

const size = 3;
const squares = ["A1", "B1", "C1", "A2", "B2", "C2", "A3", "B3", "C3"];
const kinds = ["A", "A", "B", "C", "?"];

/** Gives the first broken property, with the seed and the steps that broke it, or else null. */
export function findFault(Draft, runs) {
    for (let seed = 1; seed <= runs; seed++) {
        const fault = run(Draft, seed);
        if (fault) return `Seed ${seed}: ${fault}`;
    }
    return null;
}

function run(Draft, seed) {
    let state = Math.imul(seed, 2654435761);
    const below = (limit) => {
        state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
        return (state >>> 8) % limit;
    };
    const pick = (items) => items[below(items.length)];
    const faceOf = (tile) => (tile === "?" ? pick(["a", "b"]) : tile);
    const draw = () => Array.from({ length: 1 + below(7) }, () => pick(kinds));

    let draft = new Draft(size);
    let board = [];
    let rack = draw();
    draft.deal(board, rack);

    // A gesture or a dialog holds its piece for as long as it lasts, whatever is dealt meanwhile.
    let inHand = pick(draft.pieces);
    const steps = {
        pickUp: () => (inHand = pick(draft.pieces)),
        select: () => (draft.selected = pick(draft.pieces)),
        drop: () => draft.put(inHand, pick(squares), faceOf(inHand.tile)),
        dropOnRack: () => draft.arrange(inHand, below(7)),
        takeBack: () => draft.takeBack(inHand),
        recall: () => draft.recall(),
        hint: () => draft.layOut([{ square: pick(squares), tile: faceOf(pick(kinds)) }], (tile) => tile >= "a"),
        opponentPlays: () => {
            const square = pick([...squares, ...draft.placements.map((placed) => placed.square)]);
            if (!board.some((placed) => placed.square === square))
                board = [...board, { square, tile: faceOf(pick(kinds)) }];
            draft.deal(board, rack);
        },
        challengedOff: () => draft.deal((board = board.slice(0, -2)), rack),
        otherDevicePlays: () => draft.deal(board, (rack = draw())),
        ownPlay: () => draft.deal((board = [...board, ...draft.placements]), (rack = draw())),
        reload: () => {
            const saved = JSON.parse(JSON.stringify(draft.pieces));
            draft = new Draft(size);
            draft.deal(board, rack, saved);
        },
    };

    const taken = [];
    while (taken.length < 40) {
        taken.push(pick([...Object.keys(steps), "drop", "drop", "pickUp"]));
        steps[taken.at(-1)]();
        const fault = faultIn(draft, board, rack, taken.at(-1));
        if (fault) return `${fault} after ${taken.join(", ")}`;
    }
    return null;
}

function faultIn(draft, board, rack, step) {
    const sorted = (items) => items.toSorted((left, right) => left.localeCompare(right)).join("");
    const down = draft.placements;
    const onRack = draft.pieces.filter((piece) => !piece.placement).map((piece) => piece.tile);
    const shown = [...onRack, ...down.map(({ tile }) => (tile >= "a" ? "?" : tile))];
    const covered = [...board, ...down].map(({ square }) => square);
    if (sorted(shown) !== sorted(rack)) return `${sorted(shown)} is shown for the rack ${sorted(rack)}`;
    if (new Set(covered).size < covered.length) return "two tiles share a square";
    if (draft.selected && !draft.pieces.includes(draft.selected)) return "the selected tile is not held";
    return step === "recall" && down.length > 0 ? "a tile stayed on the board" : null;
}
