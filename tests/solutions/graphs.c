/* A model solution of the task `graphs`: try each set of broadcasting vertices. */
#include <stdio.h>

enum { MAX = 20 };
static int n, dist[MAX][MAX];

/* The largest value of x if the vertices in the set broadcast. */
static int loudest(int x, int set) {
    int value = 0;
    for (int y = 0; y < n; y++)
        if (dist[x][y] > value) value = dist[x][y];
    for (int y = 0; y < n; y++)
        if (y != x && set >> y & 1 && dist[x][y] - 1 < value) value = dist[x][y] - 1;
    return value;
}

int main(void) {
    int m, u, v;
    while (scanf("%d %d", &n, &m) == 2) {
        if (n > MAX) return 1;
        for (int x = 0; x < n; x++)
            for (int y = 0; y < n; y++) dist[x][y] = x == y ? 0 : n;
        while (m-- && scanf("%d %d", &u, &v) == 2) dist[u][v] = dist[v][u] = 1;
        for (int z = 0; z < n; z++)
            for (int x = 0; x < n; x++)
                for (int y = 0; y < n; y++)
                    if (dist[x][z] + dist[z][y] < dist[x][y]) dist[x][y] = dist[x][z] + dist[z][y];
        int best = 0;
        for (int set = 0; set < 1 << n; set++) {
            int weight = 0;
            for (int x = 0; x < n; x++)
                if (set >> x & 1) weight += loudest(x, set);
            if (weight > best) best = weight;
        }
        printf("%d\n", best);
    }
    return 0;
}
