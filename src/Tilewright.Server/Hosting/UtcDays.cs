namespace Tilewright.Server.Hosting;

internal static class UtcDays
{
    extension(TimeProvider time)
    {
        /// <summary>In whole milliseconds, which every database gives back unchanged.</summary>
        public DateTime UtcNow =>
            DateTimeOffset.FromUnixTimeMilliseconds(time.GetUtcNow().ToUnixTimeMilliseconds()).UtcDateTime;

        /// <summary>The day is the same for everyone: it changes at midnight UTC.</summary>
        public DateOnly Today => DateOnly.FromDateTime(time.GetUtcNow().UtcDateTime);
    }
}
