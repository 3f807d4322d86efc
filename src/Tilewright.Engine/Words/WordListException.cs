namespace Tilewright;

/// <summary>A word list can't be used. The message names the file and the cause.</summary>
public sealed class WordListException : Exception
{
    internal WordListException(string source, string fault, Exception? cause = null)
        : base($"The word list '{Printable.Escape(source)}' {fault}.", cause) { }
}
