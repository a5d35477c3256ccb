package demo;

import jakarta.servlet.*;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;

/** Overloads as EL and the bean actions meet them. */
public class Shelf implements Comparable<Shelf> {
    private String label = "none";
    public String findString = "field";

    public String find(String title) { return "title " + title; }
    public String find(int place) { return "place " + place; }
    public String find(Shelf other) { return "shelf"; }
    public String find() { return "all"; }
    public String find(String title, boolean exact) { return title + " " + exact; }

    public String getLabel() { return label; }
    public String getLabel(String prefix) { return prefix + label; }
    public void setLabel(String label) { this.label = label; }
    public void setLabel(String label, int times) { this.label = label.repeat(times); }

    public int count() throws InterruptedException { Thread.sleep(1); return 1; }
    public int count(int more) { return 1 + more; }
    public String getSlow() throws InterruptedException { Thread.sleep(1); return "slow"; }
    public String getSlow(int times) { return "fast"; }

    public int compareTo(Shelf other) { return 0; }
    public int compareTo(String title, int otherwise) { return otherwise; }
    public String toString(String prefix) { return prefix + "shelf"; }
}
