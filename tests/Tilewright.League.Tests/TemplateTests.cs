using System.Text.Json.Nodes;

namespace Tilewright.League.Tests;

public sealed class TemplateTests : IDisposable
{
    private static readonly JsonObject Data = Report
        .Of(
            new(
                new(
                    "Office",
                    [new("B", "Bees", [new(1, "<b>", "O'Zoë\u001B")]), new("A", "Ants", [new(2, "Al", "Li")])]
                )
            )
        )
        .Data();

    private readonly TempFolder folder = new();

    [Theory]
    [InlineData(
        "{% for entry in teams %}{{ entry[0] }}={{ entry[1].total }} {% endfor %}{{ timestamp }}",
        "B=16 A=4 1970-01-01 00:00:00 UTC"
    )]
    [InlineData(
        "{{ teams.A.avg_per_player | format_number: 'F2' }} {{ season | default: 'a - b' }} {{ teams | size }}",
        "4.00 a - b 2"
    )]
    [InlineData("{% if playoffs.League[0].in_playoffs and summary.total_teams > -1 %}in{% endif %}", "in")]
    [InlineData(
        "{% raw %}{{ loop.index }}{% endraw %}{% comment %}{% set x %}{% endcomment %}{% # a + b %}a{#b",
        "{{ loop.index }}a{#b"
    )]
    [InlineData("{% assign all = top_players | sort: 'full_score' | map: 'last_name' %}{{ all | first }}", "Li")]
    [InlineData("{%\u00A0if\u00A0scoring %}a\u00A0b{% endif %}", "a\u00A0b")]
    public void A_template_gets_the_jsons_data(string source, string expected) =>
        Assert.Equal(expected, Render(source));

    [Theory]
    [InlineData("a.liquid", null, "", "<b> O'Zoë\\u001B")]
    [InlineData("a.html", null, "", "&lt;b&gt; O&#x27;Zoë\\u001B")]
    [InlineData("a.html.j2", null, "", "&lt;b&gt; O&#x27;Zoë\\u001B")]
    [InlineData("a.liquid", "out.HTM", "", "&lt;b&gt; O&#x27;Zoë\\u001B")]
    [InlineData("a.liquid", null, "</li>", "&lt;b&gt; O&#x27;Zoë\\u001B</li>")]
    public void Names_are_escaped_in_html_and_never_act_on_a_terminal(
        string name,
        string? output,
        string more,
        string expected
    ) => Assert.Equal(expected, Render("{{ top_players[0].full_name }}" + more, name, output));

    [Theory]
    [InlineData("{{ top_players[0].first_name | escape }}")]
    [InlineData("{% capture name %}{{ top_players[0].first_name }}{% endcapture %}{{ name }}")]
    [InlineData("{{ top_players | map: 'first_name' | slice: 0, 1 | join: '' | downcase }}")]
    public void A_name_is_escaped_once_however_it_gets_there(string source) =>
        Assert.Equal("&lt;b&gt;", Render(source, "a.html"));

    [Theory]
    [InlineData("{% for abbrev, team in teams.items()|sort(attribute='1.total')|list[:3] %}", "'for entry in teams'")]
    [InlineData("{{ loop.index0 }}", "'loop.index0': Liquid has 'forloop.index0'")]
    [InlineData("{{ \"%.2f\"|format(team.avg) }}", "'team.avg | format_number: \"F2\"'")]
    [InlineData("{% elif x %}", "'elsif'")]
    [InlineData("{%- set x = 1 -%}", "'assign x = …'")]
    [InlineData("{{ teams|length }}", "'| size'")]
    [InlineData("{{ x | round(2) }}", "'| round: …'")]
    [InlineData("{{ a + 1 }}", "'| plus: …'")]
    [InlineData("{{ 'a' if b else 'c' }}", "an 'if' tag")]
    [InlineData("{% if not x %}{% endif %}", "'unless'")]
    [InlineData("{% if 'a' in b %}{% endif %}", "'list contains item'")]
    [InlineData("{% if x is defined %}{% endif %}", "'!= nil'")]
    [InlineData("{# a note #}", "{% comment %}")]
    [InlineData("{{ x | wordwrap }}", "'| wordwrap': Liquid has no such filter")]
    [InlineData("{% include '/etc/passwd' %}", "can read no other file")]
    public void What_is_jinja_is_refused_with_its_line_and_the_liquid_for_it(string line, string expected)
    {
        string message = Assert.Throws<InvalidDataException>(() => Render($"One\r\nTwo\r\n{line}")).Message;
        Assert.Contains("a.liquid' is not Liquid as it stands. Line 3 has ", message);
        Assert.Contains(expected, message);
    }

    [Fact]
    public void An_empty_template_is_refused() =>
        Assert.EndsWith("is empty.", Assert.Throws<InvalidDataException>(() => Render("\n")).Message);

    [Fact]
    public void A_broken_template_names_its_line() =>
        Assert.Contains("at line 2,", Assert.Throws<InvalidDataException>(() => Render("\n{% for %}")).Message);

    [Fact]
    public void An_include_that_the_check_does_not_see_still_reads_no_file()
    {
        string secret = folder.Write("secret.liquid", "secret");
        Assert.Throws<InvalidDataException>(() => Render($"{{% liquid\ninclude '{secret}'\n%}}"));
    }

    [Theory]
    [InlineData(
        "{% for a in (1..9999) %}{% for b in (1..9999) %}{% for c in (1..9999) %}"
            + "{% assign d = c %}{% endfor %}{% endfor %}{% endfor %}"
    )]
    [InlineData("{% for a in (1..2000000000) %}{% endfor %}")]
    [InlineData("{% assign s = 'xx' %}{% for a in (1..60) %}{% assign s = s | append: s %}{% endfor %}")]
    [InlineData("{% assign s = (1..9000) | join: 'x' %}{{ s | replace: 'x', s | replace: 'x', s }}")]
    [InlineData("{{ 1 | divided_by: 0 }}")]
    public void A_template_that_runs_away_or_fails_is_stopped(string source) =>
        Assert.Contains("a.liquid' was stopped.", Assert.Throws<InvalidDataException>(() => Render(source)).Message);

    [Fact, Slow]
    public Task A_damaged_template_is_refused_or_renders()
    {
        string[] templates =
        [
            "{% for entry in teams limit: 3 %}{{ entry[0] | downcase }} {{ entry[1].total | format_number: 'F2' }}"
                + "{% endfor %}",
            "{% for key, team in teams.items() %}{# a #}{{ \"%.2f\"|format(team.avg) if not x }}{% endfor %}",
            "<p>{% capture a %}{{ scoring | append: 'x' | slice: 1, 2 }}{% endcapture %}{% raw %}{{{% endraw %}{{ a }}",
        ];
        return Fuzzer.Texts(templates, 3000, content =>
            Fuzzer.Accepts<InvalidDataException>(() =>
                LeagueTemplate.Load(folder.Write("a.liquid", content), null).Render(Data, DateTimeOffset.UnixEpoch)
            )
        );
    }

    public void Dispose() => folder.Dispose();

    private string Render(string source, string name = "a.liquid", string? output = null) =>
        LeagueTemplate.Load(folder.Write(name, source), output).Render(Data, DateTimeOffset.UnixEpoch);
}
