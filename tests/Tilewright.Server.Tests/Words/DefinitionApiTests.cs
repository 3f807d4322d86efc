using Tilewright.Seam;

namespace Tilewright.Server.Tests;

public sealed class DefinitionApiTests
{
    private const string Path = "/api/v1/definitions";

    [Fact]
    public async Task A_word_in_any_case_has_its_meanings_and_one_outside_the_list_has_none()
    {
        await using var server = await TestServer.Start();
        var geese = await server.Get($"{Path}/GEESE");
        Assert.Equal("geese true", geese.Pick("word", "valid"));
        Assert.Equal("goose noun wordnet", geese["definitions"][0].Pick("headword", "part", "source"));
        Assert.Equal("""{"word":"zebras","valid":false,"definitions":[]}""", (await server.Get($"{Path}/zebras")).Text);

        await server.Post("/api/v1/words/zebras");
        Assert.Equal("zebra", (await server.Get($"{Path}/zebras"))["definitions"][0].Pick("headword"));
        (await server.Get($"{Path}/cat?lexicon=club")).ShouldRefuse(400, "No word list is installed as 'club'");
    }

    [Fact]
    public async Task An_installed_list_gives_its_own_meanings_by_its_name_and_by_its_id()
    {
        await using var server = await TestServer.Start();
        using var folder = new TempFolder();
        string file = folder.Write("club.txt", "CAT a long whip [n -S]\nDOG to follow [v]\n");
        var catalog = new ListCatalog(server.Options.DataFolder, server.Options.CacheFolder);
        var (list, _) = catalog.Install("club", new(file, null, null, null, IsDictionary: false));

        foreach (string name in new[] { "club", list.Id })
        {
            var meanings = (await server.Get($"{Path}/cat?lexicon={name}"))["definitions"];
            Assert.Equal(["noun a long whip list"], meanings.PickEach("part", "text", "source"));
        }
    }

    [Fact]
    public async Task A_record_names_the_servers_own_list_which_a_review_then_takes_without_a_warning()
    {
        await using var server = await TestServer.Start(options =>
            options with
            {
                DescribeList = words => new("lists/nwl23.txt", "nwl23", new(words)),
            }
        );
        var ann = await Player.Host(server, new { mode = "solitaire" });
        await ann.Play("8H CAT", "-");
        string record = (await server.Get($"{ann.Path}/record")).Text;
        var picker = server.Service<Features.Words.ListPicker>();
        string? Warning(string name) => Features.Words.ListPicker.Substitution(picker.Pick(null), new(name, null));

        Assert.Contains("#lexicon NWL23\n", record);
        Assert.Null(Warning("NWL23"));
        Assert.Equal("The word list 'CSW24' is named; using the default list instead.", Warning("CSW24"));
    }
}
