using System.Numerics;

namespace Tilewright;

/// <summary>
/// The <see cref="Openings"/> of each line of a board. After a play only the lines that it changed are read.
/// </summary>
internal sealed class BoardSurvey(Judgement judgement)
{
    private readonly LineSurveyor surveyor = new(judgement.Shapes);
    private readonly Openings[] lines = new Openings[2 * judgement.Layout.Size];

    public ulong AllLines => (1UL << lines.Length) - 1;

    public void Update(SearchBoard board, ulong changed)
    {
        for (; changed != 0; changed &= changed - 1)
        {
            int line = BitOperations.TrailingZeroCount(changed);
            surveyor.Read(board, line, ref lines[line]);
        }
    }

    /// <summary>The whole board's openings, where some lines are this survey's and the rest are another's.</summary>
    public void AddUp(ulong ownLines, BoardSurvey rest, out Openings total)
    {
        total = default;
        for (int line = 0; line < lines.Length; line++)
            total.Add(((ownLines >> line & 1) != 0 ? this : rest).lines[line]);
    }
}
