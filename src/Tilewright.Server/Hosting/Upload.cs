using Microsoft.AspNetCore.Http.Features;

namespace Tilewright.Server.Hosting;

internal static class Upload
{
    /// <summary>Reads a body that is a file, and may be larger than others.</summary>
    /// <param name="http">The request.</param>
    /// <param name="maxBytes">The most that it may hold.</param>
    /// <param name="what">What to call it at the start of a sentence.</param>
    /// <exception cref="ProblemException">It is too large.</exception>
    public static async Task<byte[]> ReadAsync(HttpContext http, int maxBytes, string what)
    {
        string limit = maxBytes >= 1 << 20 ? $"{maxBytes >> 20} MB" : $"{maxBytes >> 10} KB";
        var tooLarge = new ProblemException(413, $"{what} is larger than the limit of {limit}.");
        if (http.Request.ContentLength > maxBytes)
            throw tooLarge;
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = maxBytes;
        try
        {
            using var content = new MemoryStream();
            await http.Request.Body.CopyToAsync(content, http.RequestAborted);
            return content.ToArray();
        }
        catch (BadHttpRequestException refused) when (refused.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            throw tooLarge;
        }
    }
}
