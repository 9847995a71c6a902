@import dev.kickstand.dashboard.page.Assets
@import gg.jte.Content
@param String title
@param Content body
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="robots" content="noindex">
  <title>${title} · Kickstand</title>
  <link rel="icon" href="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'%3E%3Crect width='24' height='24' rx='6' fill='%2314803f'/%3E%3Cpath d='M8 6v12M16 6l-8 7M11 11l5 7' fill='none' stroke='white' stroke-width='2.4' stroke-linecap='round'/%3E%3C/svg%3E">
  <style>$unsafe{Assets.STYLE}</style>
</head>
<body>
${body}
<script>$unsafe{Assets.SCRIPT}</script>
</body>
</html>
