"""What the pages share: the graph, its solves, and their stored forms. No Streamlit here."""
