using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace Tilewright;

/// <summary>
/// Asks the processor for memory that will be read soon, where it can be asked. It changes no result.
/// </summary>
internal static class Prefetch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Of(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }
}
