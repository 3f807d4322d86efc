namespace Tilewright.League;

/// <summary>Something to ask the service for.</summary>
/// <param name="Path">Where, under the API's address.</param>
/// <param name="Read">Reads the answer. Only an answer that it accepts is cached.</param>
internal sealed record Question<T>(string Path, Func<ReadOnlyMemory<byte>, T> Read)
{
    /// <summary>Its name in the cache.</summary>
    public string Key { get; init; } = Path;

    /// <summary>
    /// Whether an answer can no longer change. An empty one may be a passing fault, and is never kept for good.
    /// </summary>
    public Func<T, bool> IsFinal { get; init; } = _ => false;

    /// <summary>Whether a pause must follow the request.</summary>
    public bool IsPaced { get; init; }
}

/// <summary>Answers from the cache where it can and from the service where it must, one request at a time.</summary>
internal sealed class AnswerSource(NhlOptions options) : IDisposable
{
    private readonly AnswerCache? cache = options.CacheFolder is { } folder
        ? new(folder, options.ApiUrl, options.Time)
        : null;
    private NhlConnection? connection;
    private long? pauseBegan;

    public OutageWatch Outages { get; } = new();

    /// <summary>The age of the oldest expired answer that was used offline.</summary>
    public TimeSpan? StalestUsed { get; set; }

    /// <summary>The age of the oldest cached answer that was used, of those that can still change.</summary>
    public TimeSpan OldestUsed { get; set; }

    /// <summary>Why an answer could not be saved. That costs time on the next run, but no result.</summary>
    public string? CacheFault { get; private set; }

    public CachedAnswer? Cached(string key) => cache?.Read(key);

    /// <summary>The cached answer, if it is recent enough to use.</summary>
    public CachedAnswer? Usable(string key)
    {
        if (Cached(key) is not { } answer || !(answer.IsFresh(options.MaxAge) || options.Offline))
            return null;
        if (!answer.IsFresh(options.MaxAge) && !(StalestUsed > answer.Age))
            StalestUsed = answer.Age;
        if (!answer.IsFinal && answer.Age > OldestUsed)
            OldestUsed = answer.Age;
        options.Log?.Invoke($"{key}: from the cache, {Age.InWords(answer.Age)} old");
        return answer;
    }

    /// <exception cref="NoAnswerException">Neither has it.</exception>
    public async Task<T> AskAsync<T>(Question<T> question, CancellationToken cancellation)
    {
        if (Usable(question.Key) is { } cached)
            return question.Read(cached.Body);
        if (options.Offline)
            throw new NoAnswerException("not in the cache");
        if (Outages.GaveUp is { } reason)
            throw new NoAnswerException(reason);

        byte[] body = await DownloadAsync(question.Path, question.IsPaced, cancellation).ConfigureAwait(false);
        var answer = question.Read(body);
        try
        {
            cache?.Write(question.Key, body, question.IsFinal(answer));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            CacheFault ??= problem.Message;
        }
        return answer;
    }

    public void Dispose() => connection?.Dispose();

    private async Task<byte[]> DownloadAsync(string path, bool isPaced, CancellationToken cancellation)
    {
        // The pause is taken before the next request, so that the last one ends the run at once.
        if (pauseBegan is { } began && options.Delay - options.Time.GetElapsedTime(began) is { Ticks: > 0 } rest)
            await Task.Delay(rest, options.Time, cancellation).ConfigureAwait(false);
        try
        {
            byte[] body = await (connection ??= new(options)).GetAsync(path, cancellation).ConfigureAwait(false);
            Outages.Reset();
            return body;
        }
        catch (NoAnswerException problem)
        {
            Outages.Note(problem);
            throw;
        }
        finally
        {
            pauseBegan = isPaced ? options.Time.GetTimestamp() : null;
        }
    }
}
