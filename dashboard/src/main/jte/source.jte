@import dev.kickstand.dashboard.overlay.BrowserSource
@param String view
@param String key
@param String socket
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="robots" content="noindex">
  <title>Kickstand ${view}</title>
  <link rel="icon" href="data:,">
  <style>$unsafe{BrowserSource.STYLE}</style>
</head>
<body data-view="${view}" data-key="${key}" data-socket="${socket}">
<main aria-live="polite"></main>
<script>$unsafe{BrowserSource.SCRIPT}</script>
</body>
</html>
