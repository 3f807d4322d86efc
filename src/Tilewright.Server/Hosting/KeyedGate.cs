namespace Tilewright.Server.Hosting;

/// <summary>Has the work for one key take turns, in the order that it came.</summary>
internal sealed class KeyedGate
{
    private readonly Dictionary<string, Task> lastInLine = [];

    public async Task<T> RunAsync<T>(string key, Func<Task<T>> work)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Task ahead;
        lock (lastInLine)
        {
            ahead = lastInLine.GetValueOrDefault(key, Task.CompletedTask);
            lastInLine[key] = done.Task;
        }
        try
        {
            await ahead;
            return await work();
        }
        finally
        {
            lock (lastInLine)
            {
                if (lastInLine[key] == done.Task)
                    lastInLine.Remove(key);
            }
            done.SetResult();
        }
    }
}
