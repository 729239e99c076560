module game {
    requires dev.tickwork.coroutines;
}
