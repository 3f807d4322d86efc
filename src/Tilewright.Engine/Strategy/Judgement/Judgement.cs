namespace Tilewright;

/// <summary>
/// A learned sense of who is winning once a move is made, from the board, the leave, the unseen tiles and the lead.
/// <see cref="JudgementTrainer"/> makes one. Safe to share.
/// </summary>
public sealed class Judgement
{
    /// <summary>Weights are kept as whole multiples of this.</summary>
    internal const float WeightStep = 1f / 8192;

    private static readonly Lazy<Judgement> English = new(() => JudgementFile.ReadBundled("english.judgement"));

    internal Judgement(TileSet tileSet, Layout layout, int[] shapeCounts, InputScales scales, short[] steps, int rounds)
    {
        TileSet = tileSet;
        Layout = layout;
        Shapes = new(tileSet, shapeCounts);
        Scales = scales;
        Steps = steps;
        Rounds = rounds;
        for (int i = 0; i < steps.Length; i++)
            Weights[i] = steps[i] * WeightStep;
    }

    /// <summary>The tiles that it was trained with.</summary>
    public TileSet TileSet { get; }

    /// <summary>The board that it was trained on.</summary>
    public Layout Layout { get; }

    /// <summary>How many rounds of training made it.</summary>
    public int Rounds { get; }

    internal WordShapes Shapes { get; }

    internal InputScales Scales { get; }

    internal short[] Steps { get; }

    internal FastArray<float> Weights { get; } = new(Network.WeightCount);

    /// <summary>
    /// The bundled judgement, which serves any English list on the standard board. Other tiles have none.
    /// </summary>
    public static Judgement? For(Lexicon lexicon) => lexicon.TileSet.Equals(TileSet.English) ? English.Value : null;

    /// <summary>Reads what <see cref="Save"/> wrote.</summary>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, is of another kind, or is from a newer version. The message says which.
    /// </exception>
    public static Judgement Load(string path) => JudgementFile.Read(path);

    /// <summary>Writes it, replacing the file whole or not at all.</summary>
    public void Save(string path) => AtomicFile.Write(path, stream => JudgementFile.Write(this, stream));

    internal bool Suits(Position position) =>
        position.PlayerCount == 2 && position.TileSet.Equals(TileSet) && position.Board.Layout.Equals(Layout);
}
