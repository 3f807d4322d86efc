using System.ComponentModel;
using Tilewright.Server.Hosting;
using Tilewright.Server.Hosting.Pages;

namespace Tilewright.Server.Features.Words.Study;

/// <summary>The word judge, the quiz's questions and answers, and the lists that they can use.</summary>
internal static class StudyRoutes
{
    private const int MaxJudged = 30;
    private const int MaxQuestions = 5000;

    public static void MapStudy(this RouteGroupBuilder api, RouteGroupBuilder pages)
    {
        var study = api.MapGroup("").WithTags("Study").Compressed();
        study.MapGet("/judge", Judge).WithSummary("Give one verdict for all the words of a play").Refuses(400);
        study
            .MapGet("/alphagrams", Questions)
            .WithSummary("List the sets of letters that a search's words are anagrams of")
            .Refuses(400, 503);
        study
            .MapGet("/alphagrams/{letters}", Answers)
            .WithSummary("Get a set of letters with all of its anagrams")
            .Refuses(400, 503);
        study.MapGet("/lexicons", Lists).WithSummary("List the word lists that can be chosen by name");
        pages.MapGet("/words", () => new Page<FinderPage>());
        pages.MapGet("/judge", () => new Page<JudgePage>());
    }

    private static JudgementView Judge(
        [Description("The words, separated by commas or spaces.")] string? words,
        [Description("An installed word list's name.")] string? lexicon,
        ServerWords vocabulary,
        ListPicker lists
    )
    {
        var list = StudyWords.Of(lexicon, vocabulary, lists);
        var given = WordHelpers.SplitWords(words ?? "");
        return given.Length is 0 or > MaxJudged
            ? throw new ProblemException(400, $"Give 1 to {MaxJudged} words, as in {Api.Prefix}/judge?words=quiz,qi.")
            : new(given, Array.TrueForAll(given, word => list.Find(word) is not null));
    }

    private static Task<string[]> Questions(
        [AsParameters] SearchFields fields,
        HttpContext http,
        ServerWords vocabulary,
        ListPicker lists,
        AnalysisGate gate
    ) => gate.LookUpAsync(http, () =>
        {
            var list = StudyWords.Of(fields.lexicon, vocabulary, lists);
            var found = list.Search(fields.Read(letters: null, list.TileSet));
            string[] questions =
            [
                .. found.Select(match => Rack.Create([.. match.Word]).ToString()).Distinct().Take(MaxQuestions + 1),
            ];
            return questions.Length <= MaxQuestions
                ? questions
                : throw new ProblemException(
                    400,
                    $"That is more than {MaxQuestions:N0} questions. Narrow it with a rank such as 1-1000."
                );
        });

    private static Task<AnagramsView> Answers(
        string letters,
        [Description("An installed word list's name.")] string? lexicon,
        HttpContext http,
        ServerWords vocabulary,
        ListPicker lists,
        AnalysisGate gate
    ) => gate.LookUpAsync(http, () =>
        {
            var list = StudyWords.Of(lexicon, vocabulary, lists);
            var query = default(SearchFields).Read(letters, list.TileSet) with
            {
                UseEveryLetter = true,
                Order = WordOrder.Alphabet,
            };
            if (query.Letters.Contains(list.TileSet.Blank))
                throw new ProblemException(400, "An alphagram has no blanks.");
            var letterViews = EquipmentView.Of(Layout.Standard, list.TileSet).Letters;
            return new AnagramsView(
                [.. query.Letters.Select(tile => letterViews[tile.LetterIndex()])],
                [.. list.Search(query).Select(list.Describe)]
            );
        });

    private static LexiconView[] Lists(ServerWords vocabulary, InstalledLists installed) =>
        [
            new(LexiconLibrary.DefaultName, vocabulary.Listed.Count, vocabulary.TileSet.Name, vocabulary.Listed.Id),
            .. installed.All.Select(list => new LexiconView(list.Name, list.Count, list.TileSet.Name, list.Id)),
        ];
}

internal sealed record JudgementView(IReadOnlyList<string> Words, bool Valid);

internal sealed record AnagramsView(IReadOnlyList<LetterView> Tiles, IReadOnlyList<StudiedWordView> Words);

internal sealed record LexiconView(string Name, int Words, string Tiles, string Id);
