namespace Tilewright.Server;

internal static class UtcDays
{
    extension(TimeProvider time)
    {
        public DateTime UtcNow => time.GetUtcNow().UtcDateTime;

        /// <summary>The day is the same for everyone: it changes at midnight UTC.</summary>
        public DateOnly Today => DateOnly.FromDateTime(time.GetUtcNow().UtcDateTime);
    }
}
