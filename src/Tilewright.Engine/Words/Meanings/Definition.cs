namespace Tilewright;

/// <summary>One meaning of a word.</summary>
/// <param name="Headword">The word itself, or the one that it is an inflection of.</param>
/// <param name="Part">The part of speech, if it is known.</param>
/// <param name="Text">What it means.</param>
/// <param name="Source">Who wrote it: <c>wordnet</c>, <c>model</c> for our own glosses, or <c>list</c>.</param>
internal sealed record Definition(string Headword, string? Part, string Text, string Source);
