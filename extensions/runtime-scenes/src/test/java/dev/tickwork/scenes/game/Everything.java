package dev.tickwork.scenes.game;

import dev.tickwork.bounds.Bounds;
import dev.tickwork.bounds.Quaternion;
import dev.tickwork.bounds.Vector2;
import dev.tickwork.bounds.Vector3;
import dev.tickwork.core.Behaviour;
import dev.tickwork.core.GameObject;
import dev.tickwork.core.Transform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A field of every kind that a file can hold. */
public class Everything extends Behaviour {
    public enum Mood {
        CALM,
        ANGRY
    }

    public record Drop(String item, int count, Transform at) {
        public Drop {
            if (count < 0) {
                throw new IllegalArgumentException("count is negative");
            }
        }
    }

    public static class Tree {
        public int weight = 7;
        public List<Tree> branches = new ArrayList<>();
    }

    public boolean flag;
    public byte tiny;
    public short small;
    public int whole;
    public long large;
    public float single;
    public double precise;
    public char letter;
    public Integer optional;
    public String text = "";
    public Mood mood = Mood.CALM;
    public Vector2 flat = Vector2.ZERO;
    public Vector3 point = Vector3.ZERO;
    public Quaternion turn = Quaternion.IDENTITY;
    public Bounds box = Bounds.EMPTY;
    public Drop drop;
    public Tree tree;
    public int[] numbers = {};
    public List<Drop> drops = new ArrayList<>();
    public List<List<String>> grid = new ArrayList<>();
    public Set<Mood> moods = new HashSet<>();
    public Map<String, Float> weights = new HashMap<>();
    public Map<Mood, GameObject> lairs = new HashMap<>();
}
