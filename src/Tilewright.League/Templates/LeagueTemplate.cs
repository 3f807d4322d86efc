using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;

namespace Tilewright.League;

/// <summary>
/// A user's Liquid template. It is given only plain values, has no files to include, and runs within limits.
/// </summary>
internal sealed partial class LeagueTemplate
{
    public const int MaxBytes = 1 << 20;

    private const int MaxSteps = 5_000_000;
    private const int MaxCharacters = 16 << 20;
    private const int MaxItems = 1_000_000;
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(5);

    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .WithStrictFilters(true)
        .WithCultureInfo(CultureInfo.InvariantCulture)
        .WithMaxSteps(MaxSteps)
        .WithMaxOutputSize(MaxCharacters)
        .WithMaxCollectionSize(MaxItems)
        .Build();

    private readonly string path;
    private readonly IFluidTemplate parsed;
    private readonly TextEncoder encoder;

    private LeagueTemplate(string path, string source, string? outputPath)
    {
        this.path = path;
        if (string.IsNullOrWhiteSpace(source))
            throw new InvalidDataException("is empty");

        // A template that is copied from a web page has no-break spaces, which Liquid takes for no space at all.
        source = Tag().Replace(source, tag => tag.Value.Replace('\u00A0', ' '));
        if (LiquidCheck.FaultsIn(source, filter => Options.Filters.TryGetValue(filter, out _)) is { } faults)
            throw new InvalidDataException(faults);
        try
        {
            parsed = new FluidParser(new() { AllowLiquidTag = true }).Parse(source);
        }
        catch (ParseException problem)
        {
            throw new InvalidDataException(Explain(problem));
        }
        bool isMarkup =
            MarkupName().IsMatch(path) || MarkupName().IsMatch(outputPath ?? "") || HtmlTag().IsMatch(source);
        encoder = isMarkup ? HtmlEncoder.Create(UnicodeRanges.All) : NullEncoder.Default;
    }

    /// <param name="path">The template's file.</param>
    /// <param name="outputPath">The file that it will be written to, if any, which may show it to be HTML.</param>
    /// <exception cref="InvalidDataException">The message names the file, and the line at fault.</exception>
    public static LeagueTemplate Load(string path, string? outputPath = null) =>
        InputFile.Read(path, MaxBytes, content => new LeagueTemplate(
            path,
            TextDecoder.Decode(content, MaxBytes).ReplaceLineEndings("\n"),
            outputPath
        ));

    /// <exception cref="InvalidDataException">It failed or ran away. The message names its file.</exception>
    public string Render(JsonObject data, DateTimeOffset now)
    {
        using var deadline = new CancellationTokenSource(Timeout);
        var context = new TemplateContext(Options) { CancellationToken = deadline.Token, Now = () => now };
        foreach (var (key, value) in data)
            context.SetValue(key, FluidValue.Create(PlainValueOf(value), Options));
        context.SetValue("timestamp", now.ToString("yyyy-MM-dd HH:mm:ss 'UTC'", CultureInfo.InvariantCulture));

        // One long filter would not notice the deadline, so the wait has it too.
        var rendering = Task.Run(() => parsed.Render(context, encoder));
        try
        {
            return rendering.WaitAsync(deadline.Token).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException)
        {
            throw Stopped($"It ran for {Timeout.TotalSeconds} seconds");
        }
        catch (Exception problem)
        {
            // Each filter fails in its own way on a value that doesn't suit it.
            throw Stopped(problem.Message.TrimEnd('.'));
        }
    }

    private static string Explain(ParseException problem)
    {
        string cause = PositionInMessage().Replace(problem.Message.Split('\n')[0], "").Trim().TrimEnd('.');
        return problem.Position is { } at
            ? $"can't be read at line {at.Line}, column {at.Column}: {cause}"
            : $"can't be read: {cause}";
    }

    private static object? PlainValueOf(JsonNode? node) =>
        node switch
        {
            JsonObject fields => fields.ToDictionary(
                field => Legible.Text(field.Key),
                field => PlainValueOf(field.Value)
            ),
            JsonArray items => items.Select(PlainValueOf).ToArray(),
            null => null,
            _ => node.GetValueKind() switch
            {
                JsonValueKind.String => Legible.Text(node.GetValue<string>()),
                JsonValueKind.Number => decimal.Parse(
                    node.ToJsonString(),
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture
                ),
                var truth => truth == JsonValueKind.True,
            },
        };

    [GeneratedRegex(@"\.(x?html?|xml|svg)(\.\w+)?$", RegexOptions.IgnoreCase)]
    private static partial Regex MarkupName();

    [GeneratedRegex(@"</[a-z]\w*>|<(!doctype|html|body|br|hr|p|li|tr|td|div|img)[\s/>]", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlTag();

    [GeneratedRegex(@"\{[{%][^{}]*\}")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s*at \(\d+:\d+\)")]
    private static partial Regex PositionInMessage();

    private InvalidDataException Stopped(string cause) => new($"'{Printable.Escape(path)}' was stopped. {cause}.");
}
