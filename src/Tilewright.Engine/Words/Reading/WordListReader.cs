namespace Tilewright;

/// <summary>Compiles a word list of any kind: text, a workbook, a Hunspell dictionary or a KWG.</summary>
internal static class WordListReader
{
    /// <exception cref="WordListException">It is of no known kind, unclear, too large, or has no words.</exception>
    public static Lexicon Read(
        WordListFile file,
        TileSet? tileSet,
        bool commonWordsOnly = false,
        ListedMeanings? meanings = null
    )
    {
        tileSet ??= file.DefaultTiles();
        Lexicon lexicon;
        try
        {
            var words = new WordCollector(tileSet, commonWordsOnly)
            {
                Builder = new() { IsLimited = !file.IsStored },
                Meanings = meanings,
            };
            string? source = Collect(file, tileSet, words);
            lexicon = words.Finish(source);
        }
        catch (InvalidDataException problem)
        {
            throw new WordListException(file.Source, problem.Message, problem);
        }
        catch (OutOfMemoryException problem)
        {
            throw new WordListException(file.Source, "needs more memory to compile than there is", problem);
        }
        return lexicon.Count > 0 ? lexicon : throw new WordListException(file.Source, WhyEmpty(lexicon));
    }

    /// <summary>The definitions alone, for which nothing need be compiled.</summary>
    /// <exception cref="InvalidDataException">The file is no word list.</exception>
    public static Glossary ReadMeanings(WordListFile file, TileSet tileSet)
    {
        var meanings = new ListedMeanings(tileSet);
        if (file.Affixes.IsEmpty && !KwgGraph.Resembles(file.Content))
            Collect(file, tileSet, new(tileSet, commonWordsOnly: false) { Meanings = meanings });
        return meanings.Finish();
    }

    /// <returns>Where the words were found.</returns>
    private static string? Collect(WordListFile file, TileSet tileSet, WordCollector words)
    {
        if (!file.Affixes.IsEmpty)
        {
            new HunspellDictionary(new AffixFile(file.Affixes, tileSet), words).Expand(file.Content);
            return "a Hunspell dictionary and its affixes";
        }
        if (KwgGraph.Resembles(file.Content))
        {
            KwgWords.Read(file.Content, tileSet, words.Builder);
            return $"a KWG in {tileSet} tiles";
        }

        string? sheet = null;
        string text;
        if (WorkbookText.Resembles(file.Content))
            (sheet, text) = WorkbookText.Read(file.Content, WordListFile.MaxBytes);
        else
            text = TextDecoder.Decode(file.Content, WordListFile.MaxBytes, AlphabetOf(tileSet));
        text = Pasted.Clean(text);
        var shape = ListShape.Of(text, file.Column);
        shape.Read(text, words);
        if (sheet is not null)
            return $"{shape.Description ?? "column 1"} of the sheet {Printable.Quote(sheet)}";
        bool lacksAffixes = file.Source.EndsWith(".dic", StringComparison.OrdinalIgnoreCase) && text.Contains('/');
        return lacksAffixes ? "the stems alone, since no .aff file lies beside it" : shape.Description;
    }

    private static string AlphabetOf(TileSet tileSet) =>
        string.Concat(tileSet.Letters.Select(letter => letter.LowerText + letter.Text));

    private static string WhyEmpty(Lexicon lexicon) =>
        lexicon.Report switch
        {
            { Unspellable: > 0, FirstUnspellable: var first } =>
                $"has no words that the {lexicon.TileSet} tiles can spell (its first entry is {first})",
            { Names: > 0 } => "has no words in lower case, so all were taken for names",
            _ => "has no words",
        };
}
