namespace Tilewright.Server.Features.Notifications;

/// <summary>
/// Signs again each post to a push service that has a port, since the library leaves that out of the audience.
/// </summary>
internal sealed class VapidSigner(VapidKeys keys) : DelegatingHandler
{
    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request,
        CancellationToken cancellationToken
    )
    {
        if (!request.RequestUri!.IsDefaultPort)
        {
            using var vapid = await keys.OpenAsync();
            string token = vapid.GetVapidSchemeAuthenticationHeaderValueParameter(
                PushServices.OriginOf(request.RequestUri)
            );
            request.Headers.Authorization = new("vapid", token);
        }
        return await base.SendAsync(request, cancellationToken);
    }
}
