mod saving;
mod state;
