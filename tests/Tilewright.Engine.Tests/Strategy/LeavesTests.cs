namespace Tilewright.Engine.Tests;

public sealed class LeavesTests : IDisposable
{
    private static readonly TileSet FewTiles = new(
        "few",
        [new("A", 10, 1, true), new("E", 10, 1, true), new("Q", 2, 1), new("R", 8, 1), new("S", 6, 1), new("T", 8, 1)],
        blanks: 1
    );

    private static readonly GameRules SmallGame = new(
        Lexicon.From(Lexicon.English.Select(word => word.Text).Where(text => text.All("aerst".Contains)), FewTiles)
    );

    private readonly TempFolder folder = new();

    [Fact]
    public void Training_learns_what_no_rule_of_thumb_knows_on_any_number_of_threads()
    {
        var start = Leaves.Estimate(FewTiles);
        Leaves Train(int threads) =>
            new LeaveTrainer(SmallGame) { Threads = threads }.Improve(
                start,
                cancellation: TestContext.Current.CancellationToken
            );
        var trained = Train(threads: 1);
        double Worth(Leaves leaves, string tiles) => leaves[Rack.Parse(tiles, FewTiles)];

        // Q costs what S does, but is in no word.
        Assert.Equal(Worth(start, "S"), Worth(start, "Q"));
        Assert.True(Worth(trained, "Q") < Worth(trained, "S") - 5 && Worth(trained, "?") > 0);
        Assert.Equal((1, 0), (trained.Passes, Worth(trained, "")));
        Assert.Equal(trained.Values, Train(threads: 3).Values);

        trained.Save(folder["few.leaves"]);
        var loaded = Leaves.Load(folder["few.leaves"]);
        Assert.Equal((FewTiles, 1), (loaded.TileSet, loaded.Passes));
        Assert.Equal(trained.Values, loaded.Values);
    }

    [Fact]
    public void Every_leave_has_a_number_of_its_own()
    {
        var index = new LeaveIndex(TileSet.English);
        var numbers = new List<int>();
        for (int size = 0; size <= LeaveIndex.MaxTiles; size++)
            index.ForEach(size, kinds => numbers.Add(index.NumberOf(kinds)));

        // The count of different leaves in the English set, with the empty one.
        Assert.Equal((914_625, 914_625), (numbers.Count, numbers.Distinct().Count()));
        Assert.InRange(numbers.Max(), 0, index.Count - 1);
    }

    [Fact]
    public void An_english_list_takes_the_nearer_values_and_other_tiles_an_estimate()
    {
        Leaves withQi = Leaves.For(Lexicon.From(["qi", "za"]));
        Leaves without = Leaves.For(Lexicon.From(["cat"]));

        Assert.Same(Leaves.For(Lexicon.English), withQi);
        Assert.True(withQi.Passes > 0 && without.Passes > 0);
        Assert.True(without[Rack.Parse("Q")] < withQi[Rack.Parse("Q")]);
        Assert.Equal(0, Leaves.For(SmallGame.Lexicon).Passes);
    }

    [Fact]
    public void A_damaged_foreign_or_newer_file_is_refused_by_name()
    {
        Leaves.Estimate(FewTiles).Save(folder["whole"]);
        byte[] whole = File.ReadAllBytes(folder["whole"]);
        string Refusal(byte[] content) =>
            Assert.Throws<InvalidDataException>(() => Leaves.Load(folder.Write("mine.leaves", content))).Message;

        Assert.Contains("mine.leaves' is not a Tilewright leave file", Refusal("cat\n"u8.ToArray()));
        Assert.Contains("needs a newer Tilewright", Refusal([.. whole[..4], 99, .. whole[5..]]));
        Assert.All(Enumerable.Range(4, whole.Length - 4), length =>
            Assert.Contains("is damaged", Refusal(whole[..length]))
        );
    }

    public void Dispose() => folder.Dispose();
}
