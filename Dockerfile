FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/Tilewright.Cli --configuration Release --output /program

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /program /program
RUN mkdir /data && chown "$APP_UID" /data
USER $APP_UID

# The image names a port of its own, which would only earn a warning beside --urls.
ENV TILEWRIGHT_DATA=/data PATH=/program:$PATH ASPNETCORE_HTTP_PORTS=
VOLUME /data
EXPOSE 5000
ENTRYPOINT ["tilewright"]
CMD ["serve", "--urls", "http://0.0.0.0:5000"]
