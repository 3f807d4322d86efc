using System.CommandLine;

namespace Tilewright.Cli;

/// <summary>A record, and the list that it was checked against unless its language has none installed.</summary>
internal sealed record OpenedRecord(string File, GameRecord Record, ChosenList? List);

/// <summary>Reads the records that a command is given, going on past any that can't be followed.</summary>
internal static class RecordFiles
{
    public static Argument<string[]> NewArgument() =>
        new("FILE") { Description = "Game records in GCG, or - for standard input", Arity = ArgumentArity.OneOrMore };

    /// <returns>The exit code: bad input if any file was refused.</returns>
    public static int ForEach(Invocation call, string[] files, bool needsWords, Action<OpenedRecord> use)
    {
        // A bad option is one error, not one for each file.
        call.Lists.TryChoose(default);
        int exitCode = ExitCode.Success;
        foreach (string file in files)
        {
            try
            {
                use(Open(call, file, needsWords));
            }
            catch (Exception problem)
                when (problem is CommandException { ExitCode: ExitCode.BadInput } or WordListException)
            {
                exitCode = ExitCode.BadInput;
                if (call.WantsJson)
                    call.Terminal.Output.WriteLine(new JsonLine().Add("file", file).Add("error", problem.Message));
                else
                    call.Terminal.Complain($"{file}: {problem.Message}");
            }
            call.Terminal.Output.Flush();
        }
        return exitCode;
    }

    public static void Warn(Terminal terminal, OpenedRecord opened)
    {
        foreach (var warning in opened.Record.Warnings)
            terminal.Complain($"{opened.File}: {warning}");
    }

    private static OpenedRecord Open(Invocation call, string file, bool needsWords)
    {
        var document = RecordFile.Read(ContentOf(call, file)).OrRefuse();
        var list = needsWords ? call.Lists.Choose(document.Naming) : call.Lists.TryChoose(document.Naming);
        var lexicon = list?.Rules.Lexicon;
        var tiles = call.Lists.Tiles ?? document.Naming.TileSet;
        if (list is null)
            call.Terminal.Complain($"{file}: no list in {tiles} tiles is installed, so no word is checked.");
        var layout = list?.Rules.Layout ?? call.Lists.Layout;
        return new(file, document.Follow(lexicon, layout, call.Lists.Tiles).OrRefuse(), list);
    }

    private static ArraySegment<byte> ContentOf(Invocation call, string file)
    {
        try
        {
            return file == "-"
                ? TextDecoder.ReadAll(call.Terminal.OpenRawInput(), GameRecord.MaxBytes)
                : UserFile.Read(file, GameRecord.MaxBytes);
        }
        catch (InvalidDataException problem)
        {
            throw new CommandException($"The record {problem.Message}.");
        }
    }
}
