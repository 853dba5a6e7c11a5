"""The pieces of the Streamlit app."""
