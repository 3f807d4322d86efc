using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// Memory for large tables that are read at random. In small pages nearly every such read also misses the processor's
/// cache of addresses. Linux gives huge pages to those who ask; elsewhere, or if it refuses, the memory is ordinary.
/// </summary>
internal static unsafe partial class HugePages
{
    public const int Size = 1 << 21;

    private const int AdviseHugePages = 14;

    /// <summary>Zeroed memory of at least this size, which lasts as long as its owner.</summary>
    public static void* Allocate(long bytes, out Array owner)
    {
        long whole = (bytes + Size - 1) / Size * Size;
        long[] room = GC.AllocateUninitializedArray<long>((int)((whole + Size) / sizeof(long)), pinned: true);
        owner = room;
        fixed (long* first = room)
        {
            void* start = (void*)(((long)first + Size - 1) / Size * Size);
            if (OperatingSystem.IsLinux())
                _ = Advise(start, (nuint)whole, AdviseHugePages);
            NativeMemory.Clear(start, (nuint)bytes);
            return start;
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(void* start, nuint length, int advice);
}
