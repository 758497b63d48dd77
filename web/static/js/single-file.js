// Writes the app as one page, for the package that a course platform takes.

import { licences, styles } from "eliminant:build";
import { loadPack, toBase64 } from "./pack.js";
import { ownText } from "./place.js";
import { Trouble, explain } from "./trouble.js";

/** @param {string} text */
const escapeHTML = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * Returns the whole app as one page, like eliminant.html, that opens on the link unless its address has another.
 * It needs no network if the site is kept offline, and rejects with a Trouble.
 * @param {string} link
 */
export async function singleFileFor(link) {
  const lang = document.documentElement.lang;
  return `<!doctype html>
<html lang="${escapeHTML(lang)}" class="eliminant-page">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Eliminant</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
<script data-page="single-file" data-link="${escapeHTML(link)}">${ownText()}</script>
</head>
<body>
<div class="eliminant"><p class="loading">${escapeHTML(explain(new Trouble("loading"), lang))}</p></div>
<template id="eliminant-shell-end"></template>
<script type="text/plain" id="eliminant-pack">${toBase64(await loadPack())}</script>
<template id="eliminant-pack-end"></template>
<script type="text/plain" id="eliminant-licences">${licences}</script>
</body>
</html>
`;
}
