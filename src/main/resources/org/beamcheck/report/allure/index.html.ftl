<#-- Stands in for Allure's own template, which loads an analytics script. -->
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="generator" content="beamcheck">
<meta http-equiv="Content-Security-Policy" content="default-src data: blob: 'unsafe-inline'; form-action 'none'; base-uri 'none'">
<title>${reportName?html}</title>
<link rel="icon" href="${faviconUrl}">
<#list stylesUrls as url>
<link rel="stylesheet" href="${url}">
</#list>
<style>
${fragmentStyle}
<#include "beamcheck.css" parse=false>
</style>
</head>
<body>
<noscript>This report needs JavaScript. The same results are in summary.json and junit.xml.</noscript>
<div id="alert"></div>
<div id="content"><span class="spinner"><span class="spinner__circle"></span></span></div>
<div id="popup"></div>
<script>
window.reportData = {};
function d(name, value) { window.reportData[name] = value; }
<#list reportDataFiles?keys?sort as name>
d('${name}','${reportDataFiles[name]}');
</#list>
window.reportDataReady = true;
</script>
<#list jsUrls as url>
<script src="${url}"></script>
</#list>
<script>
<#include "beamcheck.js" parse=false>
</script>
</body>
</html>
