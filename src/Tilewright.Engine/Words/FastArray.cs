using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tilewright;

/// <summary>
/// A pinned array for the searches' inner loops. Its bounds are checked in debug builds, which the tests use, and only
/// there.
/// </summary>
internal readonly unsafe struct FastArray<T>
    where T : unmanaged
{
    private readonly T[] items;

    public FastArray(int length)
    {
        items = GC.AllocateArray<T>(length, pinned: true);
        Start = (T*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(items));
    }

    public T* Start { get; }

    public Span<T> All => items;

    public ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((uint)index < (uint)items.Length, "The index is out of bounds.");
            return ref Start[(uint)index];
        }
    }
}
