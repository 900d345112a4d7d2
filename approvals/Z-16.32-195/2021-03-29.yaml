# yaml-language-server: $schema=../../schemas/approval.schema.json
format: 1
id: Z-16.32-195
edition: 2021-03-29
revision: 5  # rises with that of the edition whose rules it carries over
builds_on: 2020-11-03

source:
  issuer: Deutsches Institut für Bautechnik (DIBt)
  title: Decision of 29 March 2021 renewing Z-16.32-195, in English
  kind: document
  transcription: Made by a model; not checked by an engineer.

validity:
  from: 2021-04-03
  to: 2026-04-03
  clause: Title page
