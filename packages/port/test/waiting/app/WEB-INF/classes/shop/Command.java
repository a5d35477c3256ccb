package shop;

public interface Command { String run(); }
