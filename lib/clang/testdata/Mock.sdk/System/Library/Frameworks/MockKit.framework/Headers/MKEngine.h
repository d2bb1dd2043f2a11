namespace mk { class Engine; }
