"""The document that an approval file transcribes: its pages, sections and passages."""
